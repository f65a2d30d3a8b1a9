//go:build !windows

package profile

// isHeld is false where an open file is in nobody's way.
func isHeld(error) bool { return false }
