"""Structural numerics on arrays. Knows no document, fact or report."""
