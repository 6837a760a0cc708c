"""From the bytes of a file, in any format or encoding, to sheets of text cells or to outlines."""
