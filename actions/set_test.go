package actions_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/ohashi-go/ohashi/actions"
)

func panicOf(f func()) (message string) {
	defer func() { message = fmt.Sprint(recover()) }()
	f()
	return ""
}

func TestAProgrammersMistakePanicsAndNamesTheCulprit(t *testing.T) {
	hold := actions.Options{When: actions.Hold(actions.Second)}
	for want, mistake := range map[string]func(*actions.Set){
		"play.JUMP: the name is declared twice":   func(s *actions.Set) { s.Axis("JUMP") },
		"play.a.b: the name":                      func(s *actions.Set) { s.Button("a.b") },
		"a name cannot be empty":                  func(s *actions.Set) { s.Button("") },
		"play.move: only a button can have":       func(s *actions.Set) { s.Vector("move", hold) },
		"fire: more than one options":             func(s *actions.Set) { s.Button("fire", hold, hold) },
		"play.dash: multitap(0, 1s) needs":        func(s *actions.Set) { s.Button("dash", actions.Options{When: actions.Multitap(0, actions.Second)}) },
		"play.late: it is declared after":         func(s *actions.Set) { actions.NewState(s); s.Button("late") },
		`"Options" cannot name a set`:             func(*actions.Set) { actions.NewSet("Options") },
		"play.combo: a sequence needs a step":     func(s *actions.Set) { s.Sequence("combo", actions.Second) },
		"play.combo: step 1 is not an action":     func(s *actions.Set) { s.Sequence("combo", 0, actions.NewSet("other").Button("x")) },
		"play.combo: step 1 has no such directio": func(s *actions.Set) { s.Sequence("combo", 0, s.Vector("v").Toward(actions.Up|actions.Down)) },
	} {
		play := actions.NewSet("play")
		play.Button("jump")
		if got := panicOf(func() { mistake(play) }); !strings.Contains(got, want) {
			t.Errorf("panic %q lacks %q", got, want)
		}
	}
}

func TestActionsAreFoundByNameAndLabelled(t *testing.T) {
	menu := actions.NewSet("main_menu")
	saveAs, quit := menu.Button("save_as"), menu.Button("quit", actions.Options{Label: "Leave"})
	if menu.Action("SAVE_AS") != saveAs || menu.Action("missing") != nil {
		t.Error("Action does not find by name")
	}
	got := fmt.Sprint(menu.Label(), "|", saveAs.Label(), "|", quit.Label(), "|", quit, "|", quit.Kind())
	if want := "Main menu|Save as|Leave|main_menu.quit|button"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestWhensPrintAsTheyParse(t *testing.T) {
	for text, want := range map[string]actions.When{
		"none":                 {},
		"toggle":               actions.Toggle(),
		"hold(1.5s)":           actions.Hold(1500 * actions.Millisecond),
		"tap(15t)":             actions.Tap(15 * actions.Tick),
		"multitap(3, 250ms)":   actions.Multitap(3, 250*actions.Millisecond),
		"repeat(400ms, 0.5ms)": actions.Repeat(400*actions.Millisecond, actions.Millisecond/2),
	} {
		typed := " " + strings.ToUpper(strings.ReplaceAll(text, "(", " ( "))
		if got, err := actions.ParseWhen(typed); got != want || err != nil || want.String() != text {
			t.Errorf("%q parses as %v (%v), and prints as %v", typed, got, err, want)
		}
	}
}

func TestABadWhenSaysHowToWriteIt(t *testing.T) {
	for text, want := range map[string]string{
		"hodl(1s)":         "did you mean hold?",
		"whenever":         "want one of none, hold",
		"hold":             "like hold(400ms)",
		"hold(1s":          "like hold(400ms)",
		"toggle(1s)":       "like toggle",
		"hold(400)":        "250ms, 1.5s or 15t",
		"hold(-1s)":        "no duration",
		"hold(NaNs)":       "no duration",
		"multitap(x, 1s)":  "like multitap(2, 300ms)",
		"multitap(-2, 1s)": "a count from 1",
	} {
		if _, err := actions.ParseWhen(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: error %v lacks %q", text, err, want)
		}
	}
}
