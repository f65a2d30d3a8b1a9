//go:build !unix && !windows

package main

import "os"

func terminalRows(*os.File) (rows int, ok bool) { return 0, false }

func stopSignals() []os.Signal { return []os.Signal{os.Interrupt} }
