"""Lectures: a lecturer’s own, held in one link, and the ready-made ones."""
