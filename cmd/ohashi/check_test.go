package main_test

import (
	"strings"
	"testing"
)

func TestCheckCountsMappingLines(t *testing.T) {
	const pad = "03000000341200000100000001000000,Pad,a:b0,"
	lines := []string{
		"# pads", "", pad, pad + "hint:!SDL_GAMECONTROLLER_USE_BUTTON_LABELS:=1,", "default,Any,a:b0,",
		pad + "platform:Amiga,", pad + "platform:Atari,", pad + "hint:OTHER:=0,", "nonsense",
	}
	ohashi(t, files{"t": "", "m": strings.Join(lines, "\n")}, "check", "-table", "t", "-mappings", "m").want(0).
		stderrHas("m:9: ").stdoutIs(`
mapping lines: 3 taken, 4 skipped
     1 taken, and replaced by a later line for the same GUID
     2 skipped for another platform
     1 skipped for a hint that is false
     1 skipped for a mistake
`)
}
