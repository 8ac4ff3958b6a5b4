"""One trainee's practice, in the terminal or on the page, and the record of it."""
