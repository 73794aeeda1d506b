"""The scalar graph and its evaluators. Nothing here knows any geometry."""
