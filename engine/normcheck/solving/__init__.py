"""Bare bar models, analysed with no document in mind."""
