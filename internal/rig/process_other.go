//go:build !linux

package rig

import "os/exec"

// tieToParent does nothing: only Linux signals a child when its parent dies.
func tieToParent(*exec.Cmd) {}
