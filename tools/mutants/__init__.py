"""The mutation run: would the tests notice a wrong rule or limit? See docs/audit.md."""
