//go:build !windows

package sdl

func dispatchWindowMessages() {}
