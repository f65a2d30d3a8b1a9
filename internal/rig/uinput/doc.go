// Package uinput makes input devices in a real Linux kernel, for tests that
// run inside package kernel's machine. On other systems the package is empty.
//
//	pad := uinput.Plug(t, uinput.Xbox360())
//	pad.Move(uinput.AbsX, 1)
//	pad.Press(uinput.BtnSouth)
//	kernel.Tick(t, game.Update)
//
// The kernel has taken each change by the time that its call returns, so the
// next tick sees it.
package uinput
