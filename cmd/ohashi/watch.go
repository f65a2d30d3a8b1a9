package main

import (
	"bufio"
	"context"
	"errors"
	"flag"
	"fmt"
	"os"
	"os/signal"
	"slices"
	"strings"

	"github.com/ohashi-go/ohashi/input"
	"github.com/ohashi-go/ohashi/input/script"
)

func watchCommand() command {
	return command{
		name:      "watch",
		arguments: "[-sdl] [-record FILE] [PATTERN]",
		summary:   "show live input from gamepads and joysticks",
		details: `Shows the axes, buttons, hats and motion of gamepads and joysticks, raw beside
standard, until Ctrl-C. Into a pipe or a file it prints each change instead.

PATTERN picks devices by name, in any letter case: a part of the name such as xbox,
or a glob for all of it such as "*wheel*".`,
		define: func(flags *flag.FlagSet) func([]string) error {
			var w watch
			w.define(flags)
			flags.StringVar(&w.record, "record", "", "record all devices into this new `file`, as a script for play")
			return w.run
		},
	}
}

type watch struct {
	hardware
	record  string
	pattern string // as it was typed

	out *bufio.Writer
}

func (w *watch) run(args []string) error {
	if err := atMost(1, args); err != nil {
		return err
	}
	w.pattern = strings.Join(args, "")
	if _, err := input.NewHub(nil, nil).FindAll(w.glob()); err != nil {
		return wrongCall(err.Error())
	}
	ctx, stop := signal.NotifyContext(context.Background(), stopSignals()...)
	defer stop()
	context.AfterFunc(ctx, stop) // so that a second Ctrl-C ends even a hung driver
	if err := w.open(); err != nil {
		return err
	}
	if w.record == "" {
		return errors.Join(w.show(ctx), w.hub.Close())
	}
	return errors.Join(w.showAndRecord(ctx), w.hub.Close())
}

func (w *watch) showAndRecord(ctx context.Context) error {
	file, err := os.OpenFile(w.record, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return fmt.Errorf("-record needs a new file: %w", err)
	}
	recorder := script.NewRecorder(w.hub, file)
	err = errors.Join(w.show(ctx), recorder.Close(), file.Close())
	if w.hub.Tick() < 0 { // it never started
		return errors.Join(err, os.Remove(w.record))
	}
	return err
}

func (w *watch) show(ctx context.Context) error {
	w.out = bufio.NewWriterSize(os.Stdout, 64<<10)
	var draw func()
	if _, onTerminal := terminalRows(os.Stdout); onTerminal {
		screen := &screen{watch: w}
		defer screen.close()
		draw = screen.draw
	} else {
		draw = startLog(w).printDevices
	}
	return w.loop(func() error {
		draw()
		if err := w.out.Flush(); err != nil || ctx.Err() == nil {
			return err
		}
		return errStop
	})
}

func (w *watch) glob() string {
	if strings.ContainsAny(w.pattern, `*?[\`) {
		return w.pattern
	}
	return "*" + w.pattern + "*"
}

// watched returns the gamepads that the pattern picks, by the glob or to the letter.
func (w *watch) watched() []*input.Device {
	matches, _ := w.hub.FindAll(w.glob()) // run has checked the pattern
	return slices.DeleteFunc(gamepads(w.hub.Devices()), func(d *input.Device) bool {
		return !slices.Contains(matches, d) && !strings.EqualFold(d.Info().Name, w.pattern)
	})
}

// advice says why nothing is shown.
func (w *watch) advice() []string {
	all := gamepads(w.hub.Devices())
	if len(all) == 0 {
		return append(w.noGamepadAdvice(), "Waiting for one.")
	}
	lines := []string{fmt.Sprintf("No gamepad matches %q. Waiting for one; these are connected:", w.pattern)}
	for _, d := range all {
		lines = append(lines, "  "+deviceTitle(d))
	}
	return lines
}
