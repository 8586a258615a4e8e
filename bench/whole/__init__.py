"""The user's whole call from Python, on the data that users hold. See bench/whole_calls.py."""
