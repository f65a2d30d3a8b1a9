package actions

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/ohashi-go/ohashi/internal/textfile"
)

// When says when a button counts as pressed. The zero When is while its input
// is down. Whens are comparable.
type When struct {
	kind        whenKind
	count       int
	first, then Duration
}

// Hold presses the button once its input has been down for d, until it goes up.
// [State.Progress] runs from 0 to 1 before that.
func Hold(d Duration) When { return When{kind: whenHold, first: d} }

// Tap presses the button for the tick on which its input goes up, if that is
// within d of going down.
func Tap(d Duration) When { return When{kind: whenTap, first: d} }

// Multitap presses the button from the nth press until that one ends, if each
// came within gap of the one before. The count then starts again.
func Multitap(n int, gap Duration) When { return When{kind: whenMultitap, count: n, first: gap} }

// Repeat presses the button for one tick as its input goes down, again after
// delay, and then each every, while the input stays down.
//
// It also suits an axis or a vector, for menus. On those ticks that reads as a unit
// step along its larger part, and otherwise as 0. A new direction steps at once and
// starts over, but a stick that wavers about a diagonal keeps its direction.
func Repeat(delay, every Duration) When { return When{kind: whenRepeat, first: delay, then: every} }

// Toggle presses the button from one press until the next.
func Toggle() When { return When{kind: whenToggle} }

type whenKind uint8

const (
	whenDown whenKind = iota
	whenHold
	whenTap
	whenMultitap
	whenRepeat
	whenToggle
)

const mostTaps = 1000

// whens is all that depends on the kind of a When.
var whens = [...]struct {
	name      string
	counted   bool // takes a count before its durations
	durations int
	scaled    bool // by the frame's time scale
	example   string
	judge     func(timing) verdict
}{
	whenDown:     {name: "none", example: "none"},
	whenHold:     {"hold", false, 1, true, "hold(400ms)", judgeHold},
	whenTap:      {"tap", false, 1, true, "tap(200ms)", judgeTap},
	whenMultitap: {"multitap", true, 1, true, "multitap(2, 300ms)", judgeMultitap},
	whenRepeat:   {"repeat", false, 2, false, "repeat(400ms, 100ms)", judgeRepeat},
	whenToggle:   {"toggle", false, 0, false, "toggle", judgeToggle},
}

func (w When) counts() bool { return w.kind == whenMultitap }

func (w When) check() error {
	if whens[w.kind].counted && (w.count < 1 || w.count > mostTaps) {
		return fmt.Errorf("%v needs a count from 1 to %d", w, mostTaps)
	}
	return nil
}

// String returns the form that [ParseWhen] reads, such as "hold(400ms)".
func (w When) String() string { return w.format(Duration.String) }

// Name returns the word that String starts with, such as "hold".
func (w When) Name() string { return whens[w.kind].name }

func (w When) format(duration func(Duration) string) string {
	form := &whens[w.kind]
	var args []string
	if form.counted {
		args = append(args, strconv.Itoa(w.count))
	}
	for _, d := range []Duration{w.first, w.then}[:form.durations] {
		args = append(args, duration(d))
	}
	if args == nil {
		return form.name
	}
	return form.name + "(" + strings.Join(args, ", ") + ")"
}

// ParseWhen reads "hold(d)", "tap(d)", "multitap(n, gap)",
// "repeat(delay, every)", "toggle" or "none", in any letter case.
func ParseWhen(text string) (When, error) {
	text = strings.TrimSpace(text)
	name, list, opened := strings.Cut(text, "(")
	list, closed := strings.CutSuffix(list, ")")
	var args []string
	if strings.TrimSpace(list) != "" {
		args = strings.Split(list, ",")
	}
	var names []string
	for kind, form := range whens {
		names = append(names, form.name)
		if !strings.EqualFold(strings.TrimSpace(name), form.name) {
			continue
		}
		w := When{kind: whenKind(kind)}
		if opened != closed {
			return When{}, w.misshapen(text)
		}
		return w.withArguments(text, args)
	}
	if nearest := textfile.Nearest(strings.TrimSpace(name), names); nearest != "" {
		return When{}, fmt.Errorf("unknown when %.60q; did you mean %s?", text, nearest)
	}
	return When{}, fmt.Errorf("unknown when %.60q: want one of %s", text, strings.Join(names, ", "))
}

func (w When) withArguments(text string, args []string) (_ When, err error) {
	if whens[w.kind].counted && len(args) > 0 {
		if w.count, err = strconv.Atoi(strings.TrimSpace(args[0])); err != nil {
			return When{}, w.misshapen(text)
		}
		args = args[1:]
	}
	if len(args) != whens[w.kind].durations {
		return When{}, w.misshapen(text)
	}
	for i, into := range []*Duration{&w.first, &w.then}[:len(args)] {
		if *into, err = parseDuration(args[i]); err != nil {
			return When{}, fmt.Errorf("%.60q: %w", text, err)
		}
	}
	if err := w.check(); err != nil {
		return When{}, err
	}
	return w, nil
}

func (w When) misshapen(text string) error {
	return fmt.Errorf("%.60q should be written like %s", text, whens[w.kind].example)
}
