"""Work that is kept between builds, and the digests that say whether it is still valid."""
