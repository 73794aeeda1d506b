"""The arithmetic that is copied into every replay script. It uses SymPy, and nothing of the prover's."""
