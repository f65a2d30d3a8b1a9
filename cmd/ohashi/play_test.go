package main_test

import (
	"bufio"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

// play runs a script on the usual table, with the flags after it.
func play(t *testing.T, script string, given files, flags ...string) result {
	t.Helper()
	all := files{"table": table, "script": script}
	for name, text := range given {
		all[name] = text
	}
	return ohashi(t, all, append([]string{"play", "-table", "table", "script"}, flags...)...)
}

func TestPlayPrintsEachChange(t *testing.T) {
	play(t, `0 connect p pad
1 Space=1 p:Pad.LeftStick=0,-1
2 Enable MENU
3 disable menu
3 Space=0 p:Pad.LeftStick=0,0
4 rebind Play.Jump KEYBOARD 0
5 J=1
6 J=0
7 J=1
8 J=0
8 rebind play.jump gamepad 1
9 Escape=1
10 end`, nil).want(0).stdoutIs(`    1  play.jump pressed
    1  play.move = 0, -1
    2  play.jump canceled
    3  play.move = 0, 0
    5  rebind play.jump keyboard 0: bound to J
    7  play.jump pressed
    8  play.jump canceled
    9  rebind play.jump gamepad 1: canceled
`)
}

func TestJSONHasALineForEachTickAndPlayer(t *testing.T) {
	given := files{"table": "[a.'b\"']\nkind = 'axis'\ngamepad = 'Joy.Axis0 | invert'"}
	rest := `"actions":{"a.b\"":{"pressed":false,"just_pressed":false,"just_released":false,"canceled":false,"x":0,"y":0}}}` + "\n"
	play(t, "0 connect j joystick\n1 end", given, "-json", "-players", "2").want(0).stdoutIs(
		`{"tick":0,"player":0,` + rest + `{"tick":0,"player":1,` + rest + `{"tick":1,"player":0,` + rest + `{"tick":1,"player":1,` + rest)
}

func TestABadCallIsAnErrorWithItsLine(t *testing.T) {
	for line, want := range map[string]string{
		"enable mneu": "did you mean menu?", "enable": "want enable SET", "enabel menu": "did you mean enable?",
		"enable menu player=1": "no player 1", "rebind play.jmup keyboard 0": "play.jump",
		"rebind play.jump mouse 0": "keyboard or gamepad", "rebind play.jump keyboard -1": "a slot", "rebind play.jump": "want rebind",
	} {
		play(t, "\n1 "+line, nil).want(1).stderrHas("script:2:", want)
	}
}

func TestARefusalNamesTheActions(t *testing.T) {
	play(t, "1 rebind play.jump keyboard 1\n2 P=1\n3 rebind menu.accept keyboard 0\n4 rebind play.move gamepad 0", nil).want(0).
		stderrHas("play.jump keyboard 1: play.pause is required", "menu.accept is locked", "the script ended first")
}

func TestAnUnusableProfileGivesTheDefaultsAndIsNeverOverwritten(t *testing.T) {
	for _, text := range []string{"[play.jump", "version = 2\n[play.jump]\nkeyboard = 'J'"} {
		r := play(t, "1 Space=1", files{"p": text}, "-profile", "p", "-save", "new").want(0).
			stderrHas("warning: p:1", "defaults").stdoutHas("play.jump pressed")
		if got := r.file("new"); got != "version = 1\n" {
			t.Errorf("saved %q", got)
		}
		r = play(t, "1 end", files{"p": text}, "-profile", "p", "-save", "p").want(1).stderrHas("will not overwrite p")
		if got := r.file("p"); got != text {
			t.Errorf("the profile became %q", got)
		}
	}
}

func TestAMissingOrOversizedProfileIsAnError(t *testing.T) {
	play(t, "1 end", nil, "-profile", "none").want(1).stderrHas("none")
	play(t, "1 end", files{"p": strings.Repeat("\n", 4<<20+1)}, "-profile", "p").want(1).stderrHas("4 MiB")
}

func TestMappingsComeFromTheEnvironmentToo(t *testing.T) {
	const guid = "03000000341200000100000001000000"
	t.Setenv("SDL_GAMECONTROLLERCONFIG", guid+",Tiny,a:b1,")
	play(t, "0 connect j joystick guid="+guid+"\n1 j:Joy.Button1=1", nil).want(0).stdoutIs("    1  play.jump pressed\n")
}

func TestPlayAnswersBeforeItsScriptEnds(t *testing.T) {
	path := filepath.Join(t.TempDir(), "table")
	check(t, os.WriteFile(path, []byte(table), 0o644))
	cmd := exec.Command(binary(t), "play", "-table", path, "-")
	in, err := cmd.StdinPipe()
	check(t, err)
	out, err := cmd.StdoutPipe()
	check(t, err)
	check(t, cmd.Start())
	_, err = io.WriteString(in, "1 Space=1\n2 A=1\n"+strings.Repeat("3 A=1\n", 1000))
	check(t, err)
	if line, err := bufio.NewReader(out).ReadString('\n'); line != "    1  play.jump pressed\n" {
		t.Errorf("got %q, %v", line, err)
	}
	check(t, in.Close())
	check(t, cmd.Wait())
}
