//go:build !linux

package evdev

import "unsafe"

func open(string) *node                             { return nil }
func (*node) close()                                {}
func (*node) read([]byte) (count int, present bool) { return 0, false }
func (*node) get(int, unsafe.Pointer, uintptr) bool { return false }

func (*Device) readable() bool { return false }
