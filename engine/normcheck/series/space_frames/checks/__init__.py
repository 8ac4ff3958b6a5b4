"""What the rules read off the envelopes: bars, bent chords, deflections, reactions and earthquakes."""
