"""The knowledge base: each document with its clauses, tables and readings."""
