"""Drawings as plain shapes, which any series can build and any report format can show."""
