"""Principia, Book I, Proposition I: any force towards a centre gives equal areas in equal times.

A body goes from A to B in one interval, and left alone would reach C′ in the next. An impulse at B, of any size,
towards S takes it to C instead; another at C takes it to D. After Ben-Ari's Theorem 5.2 and Figures 5.5 to 5.8.
"""

from geomorbit import Construction, any_number, any_point, area, equal_marks, reflect, segment, triangle, vector

with Construction("Equal areas under impulses towards a centre") as c:
    S, A, B = any_point(0, 0), any_point(6, 0), any_point(5.8, 2.4)
    first, second = any_number(0.24, above=0), any_number(0.3, above=0)

    C_ = reflect(A, B)
    C = C_ + first * (S - B)
    D_ = reflect(B, C)
    D = D_ + second * (S - C)

    c.claim(area(A, S, B) == area(B, S, C_), "Equal bases AB and BC′, and one height", "Ben-Ari 5.2")
    c.claim(area(B, S, C_) == area(B, S, C), "One base SB, and equal heights", "Ben-Ari 5.2")
    c.claim(area(A, S, B) == area(B, S, C), "Kepler's second law", "Ben-Ari 5.2")
    c.claim(area(A, S, B) == area(C, S, D), "And so on, whatever the next impulse", "Ben-Ari 5.2")

    c.draw(triangle(A, S, B), triangle(C, S, D), color="blue", fill=True)
    c.draw(triangle(B, S, C), color="red", fill=True)
    c.draw(segment(B, C_), segment(C, D_), segment(S, C_), color="gray", dashed=True)
    c.draw(vector(C_, C), vector(D_, D), color="green")
    c.draw(equal_marks(segment(A, B), segment(B, C_)), equal_marks(segment(B, C), segment(C, D_), ticks=2))
