"""Points, lines, conics, measures and statements, written once over the scalar graph."""
