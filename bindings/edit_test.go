package bindings_test

import (
	"errors"
	"fmt"
	"maps"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/input"
)

const editTable = `
	fire = F; Mouse.Left; Pad.South
	use = E | scale(2); Joy.Button1
	save = Ctrl+S
	run = Shift
	reload, tap(9t) = R
	holster, hold(9t) = R
	pause, required = P; Pad.Start
	debug, locked = F3
	move, vector = dpad(W, S, A, D); Pad.DPad
	aim, vector = dpad(I, K, J, L); Pad.RightStick | curve(2)
	menu.accept = Enter`

func slotOf(table bindings.Table, name string, class input.Class, index int) bindings.Slot {
	return bindings.Slot{Action: must(table.FindAction(fullName(name))), Class: class, Index: index}
}

func rebind(table *bindings.Table, name string, index int, text string, policy bindings.Policy) ([]*bindings.Problem, error) {
	b := must(bindings.Parse(text))
	return table.Rebind(slotOf(*table, name, b.Class(), index), b, policy)
}

// expectChanges compares the actions that differ from the defaults with lines such as "fire = K".
func expectChanges(t *testing.T, table bindings.Table, lines string) {
	t.Helper()
	got, defaults, want := listsOf(table), listsOf(table.Defaults()), map[string]string{}
	maps.DeleteFunc(got, func(name, list string) bool { return list == defaults[name] })
	for line := range strings.Lines(lines) {
		name, list, _ := strings.Cut(line, " =")
		want[fullName(name)] = strings.TrimSpace(list)
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("changes (-want +got):\n%s", diff)
	}
}

func TestRebinding(t *testing.T) {
	for _, c := range []struct {
		name, action string
		index        int
		to           string
		policy       bindings.Policy
		want         string
	}{
		{"a swap leaves the other its steps", "fire", 0, "E", bindings.Swap, "fire = E; Mouse.Left; Pad.South\nuse = F | scale(2); Joy.Button1"},
		{"a swap with nothing to give", "fire", 5, "E", bindings.Swap, "fire = F; Mouse.Left; E; Pad.South\nuse = Joy.Button1"},
		{"a swap changes one part", "use", 0, "A", bindings.Swap, "use = A; Joy.Button1\nmove = dpad(W, S, E, D); Pad.DPad"},
		{"a chord cannot be a part", "save", 0, "A", bindings.Swap, "save = A\nmove = dpad(W, S, none, D); Pad.DPad"},
		{"parts swap by position", "aim", 0, "dpad(W, K, E, L)", bindings.Swap, "aim = dpad(W, K, E, L); Pad.RightStick | curve(2)\nmove = dpad(I, S, A, D); Pad.DPad\nuse = J | scale(2); Joy.Button1"},
		{"vectors swap whole", "move", 0, "Pad.RightStick", bindings.Swap, "move = dpad(W, S, A, D); Pad.RightStick\naim = dpad(I, K, J, L); Pad.DPad | curve(2)"},
		{"a stick gives a direction", "aim", 0, "dpad(Pad.South, none, none, none)", bindings.Swap, "aim = dpad(I, K, J, L); dpad(Pad.South, none, none, none)\nfire = F; Mouse.Left; Pad.RightStick.Up"},
		{"both of a pair get the old key", "run", 0, "R", bindings.Swap, "run = R\nreload = Shift\nholster = Shift"},
		{"a swap never costs a third action its key", "reload", 0, "E", bindings.Swap, "reload = E\nuse = R | scale(2); Joy.Button1"},
		{"replace", "fire", 0, "E", bindings.Replace, "fire = E; Mouse.Left; Pad.South\nuse = Joy.Button1"},
		{"keep both", "fire", 0, "E", bindings.KeepBoth, "fire = E; Mouse.Left; Pad.South"},
		{"a chord in another order is the same", "run", 0, "S+Ctrl", bindings.Replace, "run = S+Ctrl\nsave ="},
		{"a side meets either side", "save", 0, "ShiftLeft", bindings.Swap, "save = ShiftLeft\nrun = Ctrl+S"},
		{"a model meets any model", "fire", 1, "Joy.Button1@1234:0001", bindings.Replace, "fire = F; Mouse.Left; Pad.South; Joy.Button1@1234:0001\nuse = E | scale(2)"},
		{"a chord does not meet its members", "save", 0, "Ctrl+E", bindings.Refuse, "save = Ctrl+E"},
		{"other sets do not conflict", "save", 0, "Enter", bindings.Refuse, "save = Enter"},
		{"an action's own slots change places", "fire", 0, "Mouse.Left", bindings.Refuse, "fire = Mouse.Left; F; Pad.South"},
		{"and are not doubled", "fire", 2, "F", bindings.Refuse, ""},
	} {
		t.Run(c.name, func(t *testing.T) {
			defaults := tableOf(editTable)
			table := defaults
			must(rebind(&table, c.action, c.index, c.to, c.policy))
			expectChanges(t, table, c.want)
			expectChanges(t, defaults, "")

			loaded, warnings := defaults.WithChanges(table.Changes())
			if expectChanges(t, loaded, c.want); len(warnings) > 0 {
				t.Errorf("loading the changes warns: %v", warnings)
			}
			table.Undo()
			expectChanges(t, table, "")
		})
	}
}

func TestActionsThatMeetByDefaultNeverConflict(t *testing.T) {
	table := tableOf(editTable)
	must(rebind(&table, "reload", 0, "T", bindings.Refuse))
	must(rebind(&table, "holster", 0, "T", bindings.Refuse))
	if conflicts := table.Conflicts(); len(conflicts) > 0 {
		t.Error(conflicts)
	}
	must(rebind(&table, "run", 0, "E", bindings.KeepBoth))
	if got := fmt.Sprint(table.Conflicts()); got != "[play.run conflicts with play.use on E]" {
		t.Error(got)
	}
}

func TestARefusedEditChangesNothingAndSaysWhy(t *testing.T) {
	table := tableOf(editTable)
	edit := func(name string, index int, text string, policy bindings.Policy) error {
		_, err := rebind(&table, name, index, text, policy)
		return err
	}
	many := sourcesOf(strings.Repeat("Q;", 64))
	before := table
	for want, err := range map[string]error{
		"play.fire conflicts with play.use on E":           edit("fire", 0, "E", bindings.Refuse),
		"play.pause is required, so it keeps its last key": edit("fire", 9, "P", bindings.Swap),
		"play.pause is required, so it keeps its last gam": table.Clear(slotOf(table, "pause", input.Gamepad, 0)),
		"play.debug is locked":                             edit("fire", 0, "F3", bindings.Swap),
		"play.debug is locked, so":                         edit("debug", 0, "Q", bindings.Swap),
		"Q cannot drive play.move":                         edit("move", 0, "Q", bindings.Swap),
		"play.fire has no slot -1":                         edit("fire", -1, "Q", bindings.Swap),
		"among the keyboard bindings of play.fire":         table.SetBindings(slotOf(table, "fire", 0, 0).Action, input.Keyboard, input.PadEast),
		"limit of 64 bindings":                             table.SetBindings(slotOf(table, "fire", 0, 0).Action, input.Keyboard, many...),
		"play.fire is not in the table":                    table.Reset(slotOf(tableOf(editTable), "fire", 0, 0).Action),
	} {
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("error %v lacks %q", err, want)
		}
	}
	if table != before {
		t.Error("the table has changed")
	}
}

func TestHidingARequiredActionGetsAWarning(t *testing.T) {
	for _, edit := range [][2]string{{"menu.accept", "P"}, {"pause", "Enter"}} {
		table := tableOf(editTable)
		warnings := must(rebind(&table, edit[0], 0, edit[1], bindings.Swap))
		if got := fmt.Sprint(warnings); !strings.Contains(got, "play.pause is required, but menu.accept hides its keyboard") {
			t.Errorf("%v: %s", edit, got)
		}
		if again := must(rebind(&table, "fire", 0, "Q", bindings.Swap)); len(again) > 0 {
			t.Errorf("the next edit warns again: %v", again)
		}
	}
}

func TestAHigherChordOrAProfileThatHidesARequiredActionGetsAWarning(t *testing.T) {
	table := tableOf("pause, required = Ctrl+P\nhud.print = F1")
	warnings := must(rebind(&table, "hud.print", 0, "P+Ctrl", bindings.Swap))
	_, loading := table.WithChanges(table.Changes())
	if len(warnings) != 1 || fmt.Sprint(warnings) != fmt.Sprint(loading) {
		t.Errorf("the edit warns %v, and loading it %v", warnings, loading)
	}
}

func TestARequiredActionKeepsOneDefaultWholeAndTheRestOfTheOthers(t *testing.T) {
	defaults := tableOf("fire = F\nmove, vector, required = dpad(W, S, A, D); dpad(I, K, J, L)")
	taken := []bindings.Binding{must(bindings.Parse("W")), must(bindings.Parse("I"))}
	table, _ := defaults.WithChanges(bindings.Changes{Lists: []bindings.List{{Action: slotOf(defaults, "fire", 0, 0).Action, Class: input.Keyboard, Bindings: taken}}})
	expectChanges(t, table, "fire = W; I\nmove = dpad(W, S, A, D); dpad(none, K, J, L)")
}

func TestResetting(t *testing.T) {
	table := tableOf(editTable)
	must(rebind(&table, "fire", 0, "W", bindings.Swap))
	must(rebind(&table, "fire", 0, "Pad.East", bindings.Swap))
	must(rebind(&table, "use", 1, "F", bindings.Swap))
	must(rebind(&table, "pause", 0, "Pad.Back", bindings.Swap))
	check(t, table.SetSetting(bindings.SwapSticks, 1))

	check(t, table.Reset(slotOf(table, "fire", 0, 0).Action))
	expectChanges(t, table, "move = dpad(none, S, A, D); Pad.DPad\npause = P; Pad.Back")
	table.ResetClass(input.Keyboard)
	expectChanges(t, table, "pause = P; Pad.Back")
	table.ResetAll()
	if expectChanges(t, table, ""); table.Setting(bindings.SwapSticks) != 0 {
		t.Error("a setting outlives ResetAll")
	}
	table.Undo()
	expectChanges(t, table, "pause = P; Pad.Back")

	table = table.Defaults()
	must(rebind(&table, "fire", 0, "W", bindings.Swap))
	check(t, table.Reset(slotOf(table, "fire", 0, 0).Action))
	if changes := table.Changes(); len(changes.Lists) > 0 {
		t.Errorf("resetting one side of a swap leaves %v", changes.Lists)
	}
}

func TestUndoTakesASliderBackWholeAndForgetsTheDistantPast(t *testing.T) {
	table := tableOf(editTable)
	for _, value := range []float64{0.2, 0.3, 0.4} {
		check(t, table.SetSetting(bindings.LeftDeadZone, value))
	}
	if table.Undo(); table.Setting(bindings.LeftDeadZone) != 0.15 || table.CanUndo() {
		t.Errorf("after one undo the dead zone is %v", table.Setting(bindings.LeftDeadZone))
	}
	for i := range 150 {
		must(rebind(&table, "fire", 0, fmt.Sprint("Digit", i%2), bindings.Swap))
	}
	undone := 0
	for ; table.CanUndo(); undone++ {
		table.Undo()
	}
	if undone != 100 {
		t.Errorf("%d edits were undone", undone)
	}
}

func TestLoadingChanges(t *testing.T) {
	for _, c := range []struct{ name, profile, want, warning, saved string }{
		{"cleared stays cleared", "run =", "run =", "", "run"},
		{"a list equal to its default is not saved", "run = Shift", "", "", ""},
		{"unless it is kept in a conflict", "run = Shift\nsave = Shift", "save = Shift", "", "save run"},
		{"a default gives way, and is not saved", "run = F", "run = F\nfire = Mouse.Left; Pad.South", "play.fire gives up its default F", "run"},
		{"a part gives way", "run = A", "run = A\nmove = dpad(W, S, none, D); Pad.DPad", "play.move gives up its default A", "run"},
		{"a required action's last does not", "run = P", "run = P", "play.pause conflicts with play.run", "run"},
		{"a bad entry costs only itself", "move = Q; dpad(T, G, H, N)", "move = dpad(T, G, H, N); Pad.DPad", "Q cannot drive play.move", "move"},
		{"if all are bad the defaults stand", "move = Q", "", "play.move", ""},
		{"a required action cannot be cleared", "pause =", "", "play.pause is required", ""},
		{"nor a locked one changed", "debug = Q", "", "play.debug is locked", ""},
	} {
		t.Run(c.name, func(t *testing.T) {
			defaults := tableOf(editTable)
			var changes bindings.Changes
			for line := range strings.Lines(c.profile) {
				name, text, _ := strings.Cut(line, " =")
				list := bindings.List{Action: slotOf(defaults, name, 0, 0).Action, Class: input.Keyboard}
				for _, source := range sourcesOf(text) {
					list.Bindings = append(list.Bindings, bindings.From(source))
				}
				changes.Lists = append(changes.Lists, list)
			}
			table, warnings := defaults.WithChanges(changes)
			expectChanges(t, table, c.want)
			if err := errors.Join(warnings...); (err == nil) != (c.warning == "") || !strings.Contains(fmt.Sprint(err), c.warning) {
				t.Errorf("warnings %v, want %q", err, c.warning)
			}
			var saved []string
			for _, list := range table.Changes().Lists {
				saved = append(saved, list.Action.Name())
			}
			if got := strings.Join(saved, " "); got != c.saved {
				t.Errorf("saved %q, want %q", got, c.saved)
			}
		})
	}
}
