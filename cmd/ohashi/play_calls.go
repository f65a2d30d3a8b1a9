package main

import (
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/input"
	"github.com/ohashi-go/ohashi/input/script"
	"github.com/ohashi-go/ohashi/internal/textfile"
)

// call obeys a line of the script that stands for a call of the game.
func (p *play) call(c script.Call) error {
	if c.Player < 0 || c.Player >= len(p.players) {
		return fmt.Errorf("there is no player %d: players count from 0, and -players is %d", c.Player, len(p.players))
	}
	switch c.Verb {
	case "enable", "disable":
		return switchSet(p.players[c.Player], c)
	case "rebind":
		return p.rebind(p.players[c.Player], c.Args)
	case "yield":
		return p.players[c.Player].yield(c.Args)
	case "suppress":
		return p.players[c.Player].noteSuppress(c.Args)
	case "bounds", "anchor":
		return p.players[c.Player].place(c)
	}
	if nearest := textfile.Nearest(c.Verb, []string{"enable", "disable", "rebind", "yield", "suppress", "bounds", "anchor"}); nearest != "" {
		return fmt.Errorf("unknown verb %q; did you mean %s?", c.Verb, nearest)
	}
	return errors.ErrUnsupported
}

func switchSet(player *player, c script.Call) error {
	if len(c.Args) != 1 {
		return fmt.Errorf("want %s SET", c.Verb)
	}
	set, err := player.Table().FindSet(c.Args[0])
	if err == nil {
		player.State().SetEnabled(set, c.Verb == "enable")
	}
	return err
}

func (p *play) rebind(player *player, args []string) error {
	slot, err := parseSlot(*player.Table(), args)
	if err != nil {
		return err
	}
	capture, err := p.system.Capture(player.Entry(), slot, nil)
	if errors.As(err, new(*bindings.Problem)) { // a refusal, and no mistake of the script's
		p.warnOf(player, slot, err)
		return nil
	}
	if err == nil {
		p.reportCapture(player) // the one that this has ended
		player.capture = capture
	}
	return err
}

func parseSlot(t bindings.Table, args []string) (slot bindings.Slot, err error) {
	if len(args) != 3 {
		return slot, errors.New("want rebind SET.ACTION keyboard|gamepad SLOT")
	}
	if slot.Action, err = t.FindAction(args[0]); err != nil {
		return slot, err
	}
	if strings.EqualFold(args[1], input.Keyboard.String()) {
		slot.Class = input.Keyboard
	} else if !strings.EqualFold(args[1], input.Gamepad.String()) {
		return slot, fmt.Errorf("want keyboard or gamepad, not %.60q", args[1])
	}
	if slot.Index, err = strconv.Atoi(args[2]); err != nil || slot.Index < 0 {
		return slot, fmt.Errorf("want a slot, counted from 0, not %.60q", args[2])
	}
	return slot, nil
}

// reportCapture tells how a player's capture has ended, if it has.
func (p *play) reportCapture(player *player) {
	c := player.capture
	if c == nil || c.Status() == bindings.CaptureListening {
		return
	}
	player.capture = nil
	if !p.json {
		printLine(p.out, p.system.Hub().Tick(), player, p.count, describeSlot(c.Slot())+": "+outcome(c))
	}
	if c.Err() != nil {
		p.warnOf(player, c.Slot(), c.Err())
	}
	for _, problem := range c.Problems() {
		p.warnOf(player, c.Slot(), problem)
	}
}

func (p *play) reportUnfinished() {
	for _, player := range p.players {
		if player.capture != nil {
			p.warnOf(player, player.capture.Slot(), errors.New("the script ended first, so nothing changed"))
		}
	}
}

func outcome(c *bindings.Capture) string {
	switch c.Status() {
	case bindings.CaptureBound:
		return "bound to " + c.Binding().String()
	case bindings.CaptureRefused:
		return "refused"
	case bindings.CaptureTimedOut:
		return "timed out"
	case bindings.CaptureDeviceLost:
		return "the device left"
	}
	return "canceled"
}

func describeSlot(s bindings.Slot) string {
	return fmt.Sprintf("rebind %v %v %d", s.Action, s.Class, s.Index)
}

func (p *play) warnOf(player *player, slot bindings.Slot, err error) {
	_ = p.out.Flush() // for the order on a terminal; the writer keeps its error
	warn(fmt.Errorf("tick %d, player %d: %s: %w", p.system.Hub().Tick(), player.index, describeSlot(slot), err))
}
