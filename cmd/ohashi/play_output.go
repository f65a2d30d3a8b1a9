package main

import (
	"bufio"
	"encoding/json"
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/internal/textfile"
)

func allActions(t bindings.Table) []actions.Action {
	var all []actions.Action
	for _, set := range t.Sets() {
		all = append(all, set.Actions()...)
	}
	return all
}

// formatValue rounds to some decimals, and never gives -0.
func formatValue(v float64, decimals int) string {
	scale := math.Pow10(decimals)
	if v = math.Round(v*scale) / scale; v == 0 {
		return "0"
	}
	return strconv.FormatFloat(v, 'f', -1, 64)
}

// jsonPrinter prints every action on every tick.
type jsonPrinter struct {
	out     *bufio.Writer
	actions []actions.Action
	keys    [][]byte // their names as JSON
}

func newJSONPrinter(out *bufio.Writer, t bindings.Table) *jsonPrinter {
	j := &jsonPrinter{out: out, actions: allActions(t)}
	for _, action := range j.actions {
		key, _ := json.Marshal(action.String()) // a string always can be
		j.keys = append(j.keys, key)
	}
	return j
}

func (j *jsonPrinter) print(tick int, p *player) error {
	fmt.Fprintf(j.out, `{"tick":%d,"player":%d,"actions":{`, tick, p.index)
	state, comma := p.State(), ""
	for i, action := range j.actions {
		s := state.Status(action)
		fmt.Fprintf(j.out, `%s%s:{"pressed":%t,"just_pressed":%t,"just_released":%t,"canceled":%t,"x":%s,"y":%s}`,
			comma, j.keys[i], s.Pressed, s.JustPressed, s.JustReleased, s.Canceled, formatValue(s.X, 5), formatValue(s.Y, 5))
		comma = ","
	}
	_, err := j.out.WriteString("}}\n")
	return err
}

// changePrinter prints a line for each action that changes.
type changePrinter struct {
	out     *bufio.Writer
	actions []actions.Action
	before  [][]actions.Status // by player and action
}

func newChangePrinter(out *bufio.Writer, t bindings.Table, players int) *changePrinter {
	c := &changePrinter{out: out, actions: allActions(t)}
	for range players {
		c.before = append(c.before, make([]actions.Status, len(c.actions)))
	}
	return c
}

func (c *changePrinter) print(tick int, p *player) error {
	state, before := p.State(), c.before[p.index]
	for i, action := range c.actions {
		now := state.Status(action)
		if change := describeChange(action.Kind(), before[i], now); change != "" {
			printLine(c.out, tick, p, len(c.before), action.String()+" "+change)
		}
		before[i] = now
	}
	_, err := c.out.Write(nil) // the first error of any write
	return err
}

func describeChange(kind actions.Kind, before, now actions.Status) string {
	var words []string
	if now.Canceled {
		words = append(words, "canceled")
	} else if now.JustReleased && kind == actions.KindButton {
		words = append(words, "released")
	}
	if now.JustPressed && kind == actions.KindButton {
		words = append(words, "pressed")
	}
	goesWithoutSaying := kind == actions.KindButton && len(words) > 0 && (now.X == 0 || now.X == 1)
	if (now.X != before.X || now.Y != before.Y) && !goesWithoutSaying {
		words = append(words, "= "+formatValue(now.X, 3))
		if kind == actions.KindVector {
			words[len(words)-1] += ", " + formatValue(now.Y, 3)
		}
	}
	return strings.Join(words, " ")
}

// printLine names the player only if there are several.
func printLine(out *bufio.Writer, tick int, p *player, players int, text string) {
	if players > 1 {
		text = fmt.Sprintf("player %d  %s", p.index, text)
	}
	fmt.Fprintf(out, "%5d  %s\n", tick, textfile.Printable(text))
}
