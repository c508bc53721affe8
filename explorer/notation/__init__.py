"""Text to mathematical objects and back."""
