"""Reads problems in the JGEX text format, as AlphaGeometry and Newclid keep them, into constructions."""

from geomorbit.jgex.problems import Problem, looks_like_jgex, read_problems

__all__ = ["Problem", "looks_like_jgex", "read_problems"]
