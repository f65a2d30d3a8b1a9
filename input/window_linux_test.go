package input_test

import (
	"fmt"
	"io"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/ohashi-go/ohashi/internal/rig"
)

// window is the game testdata/window on an X server, which has the focus and the mouse.
type window struct {
	t        *testing.T
	display  *rig.Display
	commands io.Writer
	output   rig.Log
	read     int
	ids      *strings.Replacer
}

func openWindow(t *testing.T, program string) *window {
	w := &window{t: t, display: rig.StartDisplay(t, 640, 480)}
	w.display.Do(t, "mousemove", "150", "150")
	cmd := exec.Command(program)
	cmd.Env, cmd.Stdout, cmd.Stderr = append(cmd.Environ(), "DISPLAY="+w.display.Name), &w.output, &w.output
	commands, err := cmd.StdinPipe()
	is(t, err, nil)
	game, err := rig.Spawn(cmd)
	is(t, err, nil)
	t.Cleanup(game.Stop)
	w.commands = commands
	w.tell("start")
	w.ids = strings.NewReplacer("GAME", w.display.Do(t, "search", "--name", "ohashi window"), "DESKTOP", w.display.Do(t, "search", "--maxdepth", "0", ""))
	w.do("windowfocus --sync GAME")
	w.await("focus true")
	w.tell("start")
	w.news()
	return w
}

func (w *window) await(text string) {
	w.t.Helper()
	if !rig.Eventually(func() bool { return strings.Contains(w.output.String()[w.read:], text) }) {
		w.t.Fatalf("the game never printed %q, but:\n%s", text, &w.output)
	}
}

// tell gives the game a command, and waits for the ticks that follow.
func (w *window) tell(command string) {
	w.t.Helper()
	done := strings.Count(w.output.String(), "done\n")
	fmt.Fprintln(w.commands, command)
	if !rig.Eventually(func() bool { return strings.Count(w.output.String(), "done\n") > done }) {
		w.t.Fatalf("the game never answered %q. It printed:\n%s", command, &w.output)
	}
}

func (w *window) do(xdotool string) {
	w.t.Helper()
	w.display.Do(w.t, strings.Fields(w.ids.Replace(xdotool))...)
}

// news returns the lines that have not been read yet.
func (w *window) news() string {
	text := w.output.String()[w.read:]
	w.read += len(text)
	return strings.ReplaceAll(strings.TrimSpace(strings.ReplaceAll(text, "done\n", "")), "\n", ", ")
}

// want runs xdotool, or gives a command that starts with a slash, and checks all that follows.
func (w *window) want(step, want string) {
	w.t.Helper()
	command, isCommand := strings.CutPrefix(step, "/")
	if !isCommand {
		w.do(step)
		command = "wait"
	}
	w.tell(command)
	if got := w.news(); got != want {
		w.t.Errorf("%s: got %q, want %q", step, got, want)
	}
}

// move is want for the mouse. A movement can be lost just after the window has changed.
func (w *window) move(by, want string) {
	w.t.Helper()
	got := ""
	for try := 0; got == "" && try < 5; try++ {
		w.do("mousemove_relative " + by)
		w.tell("wait")
		got = w.news()
	}
	if got != want {
		w.t.Errorf("moving by %s: got %q, want %q", by, got, want)
	}
}

func TestInARealWindow(t *testing.T) {
	t.Parallel()
	rig.Slow(t)
	rig.Tool(t, "Xvfb")
	program := filepath.Join(t.TempDir(), "window")
	is(t, rig.Build("./input/testdata/window", program, nil), nil)
	for name, test := range map[string]func(*window){
		"a held key changes the scene once":            changeScenes,
		"a hold takes its time at any frame rate":      holdAtAnyRate,
		"two updates in a tick count things once":      updateTwice,
		"a release and a press in a tick both count":   pressAgain,
		"a lost focus cancels, and binds nothing":      loseFocus,
		"so does a gap in a game that needs the focus": waitForFocus,
		"a still mouse reads 0":                        keepStill,
		"looking does not depend on the window":        lookAround,
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			test(openWindow(t, program))
		})
	}
}

func changeScenes(w *window) {
	w.tell("scenes 1")
	w.want("keydown space sleep 1", "jump down") // long enough for the X server to repeat it
	w.want("keyup space", "")
	w.want("keydown space", "jump down")
}

// The game tells the times of the tick that charged and of the one before, so a slow machine changes nothing.
func holdAtAnyRate(w *window) {
	const slack = 30 // ms, since the game reads its clock a little after the hub
	for _, rates := range []string{"107 107", "26 26", "200 15"} {
		w.tell("fps " + rates)
		w.do("keydown h")
		w.await("charged")
		w.do("keyup h")
		w.tell("wait")
		var from, to int
		_, err := fmt.Sscanf(w.news(), "charged between %d and %d", &from, &to)
		if w.t.Logf("%s frames a second: %d ms, and the tick before at %d", rates, to, from); err != nil || from > 1000+slack || to < 1000-slack {
			w.t.Errorf("that is no second: %v", err)
		}
	}
}

func updateTwice(w *window) {
	w.tell("updates 2")
	w.want("click 4", "zoom down, zoom up")
	w.move("5 0", "motion {5.0 0.0}, look {5.0 0.0}")
	w.want("keydown space", "jump down")
	w.want("keyup space", "jump up")
	w.tell("stall")
	w.want("click 1", "fire down, fire up")
}

func pressAgain(w *window) {
	w.want("keydown space", "jump down")
	w.tell("stall")
	w.want("keyup space sleep 0.05 keydown space", "jump up, jump down")
	w.want("mousedown 1", "fire down")
	w.tell("stall")
	w.want("mouseup 1 mousedown 1", "fire up, fire down")
}

func loseFocus(w *window) {
	for key, action := range map[string]string{"space": "jump", "Control_L": "crouch"} {
		for range 3 { // the watcher alone would be in time for few of them
			w.want("keydown "+key, action+" down")
			w.want("windowfocus DESKTOP keyup "+key, "focus false, "+action+" canceled")
			w.want("windowfocus GAME", "focus true")
		}
	}
	w.tell("rebind")
	for range 3 {
		w.want("keydown Alt_L", "")
		w.want("windowfocus DESKTOP keyup Alt_L", "focus false")
		w.want("windowfocus GAME", "focus true")
	}
	// It is bound when it is meant, which is not just after the focus has returned.
	for try := 0; try < 20 && !strings.Contains(w.output.String(), "bound Alt"); try++ {
		w.do("key Alt_L")
		w.tell("wait")
	}
	w.await("bound Alt")
}

func waitForFocus(w *window) {
	w.tell("unfocused 0")
	w.want("keydown space", "jump down")
	w.do("windowfocus DESKTOP keyup space mousemove_relative 9 9 sleep 1")
	w.want("windowfocus GAME", "focus false, jump canceled, focus true")
}

func keepStill(w *window) {
	for _, step := range []string{
		"/capture", "/free", "/size 320 240", "/place 60 70", "/layout 80 60", "/size 300 100", "/capture", "/layout 160 120", "/free",
	} {
		w.want(step, "")
	}
	for _, step := range []string{"windowsize GAME 200 200", "windowmove GAME 90 90", "windowsize GAME 160 120"} {
		w.tell("stall") // so that it does not fall between Ebitengine's events and its look at the cursor
		w.want(step, "")
	}
	w.want("/aim", "aim {60 60}")
	w.do("windowfocus DESKTOP")
	w.await("focus false")
	w.want("mousemove_relative 20 20", "focus false")
	w.want("/aim", "aim {60 60}")
	w.want("windowfocus GAME", "focus true")
	w.move("3 4", "motion {3.0 4.0}, look {3.0 4.0}")
}

func lookAround(w *window) {
	w.move("8 0", "motion {8.0 0.0}, look {8.0 0.0}")
	w.want("/size 320 240", "")
	w.move("8 0", "motion {4.0 0.0}, look {8.0 0.0}")
	w.want("/layout 40 30", "")
	w.move("8 0", "motion {1.0 0.0}, look {8.0 0.0}")
	w.want("/capture", "")
	w.move("8 0", "motion {1.0 0.0}, look {8.0 0.0}")
}
