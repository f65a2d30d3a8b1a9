//go:build !windows

package steam

func underWine() bool { return false }

// XInputSlot finds no pad, on a system that is not Windows.
func XInputSlot(int) (slot int, connected bool) { return NoSlot, false }
