package main

import (
	"cmp"
	"errors"
	"flag"
	"fmt"
	"os"
	"strings"

	"github.com/ohashi-go/ohashi/input"
	"github.com/ohashi-go/ohashi/internal/textfile"
)

const unknown = "unknown"

func devicesCommand() command {
	return command{
		name:      "devices",
		arguments: "[-sdl]",
		summary:   "list the connected devices",
		details:   "Lists the connected devices and all that is known of them, and with -sdl its version.",
		define: func(flags *flag.FlagSet) func([]string) error {
			var h hardware
			h.define(flags)
			return func(args []string) error { return listDevices(&h, args) }
		},
	}
}

func listDevices(h *hardware, args []string) error {
	if err := atMost(0, args); err != nil {
		return err
	}
	if err := h.open(); err != nil {
		return err
	}
	err := h.loop(func() error {
		if h.hub.Tick() < settleTicks {
			return nil
		}
		var entries []string
		if h.useSDL {
			entries = append(entries, "SDL "+h.sdlVersion+"\n")
		}
		for _, d := range h.hub.Devices() {
			entries = append(entries, describeDevice(d))
		}
		_, err := os.Stdout.WriteString(strings.Join(entries, "\n"))
		if len(gamepads(h.hub.Devices())) == 0 {
			advise(h.noGamepadAdvice())
		}
		return cmp.Or(err, errStop)
	})
	return errors.Join(err, h.hub.Close())
}

func deviceTitle(d *input.Device) string {
	return fmt.Sprintf("#%d %s", d.ID(), textfile.Printable(cmp.Or(d.Info().Name, "(no name)")))
}

func describeDevice(d *input.Device) string {
	text, info := deviceTitle(d)+"\n", d.Info()
	if info.Class == input.Keyboard {
		return text
	}
	for _, row := range [][2]string{
		{"type", describeType(info)},
		{"family", info.Family.String()},
		{"model", describeModel(info)},
		{"guid", info.GUID.String()},
		{"serial", cmp.Or(info.Serial, unknown)},
		{"layout", describeLayout(info)},
		{"controls", describeCounts(info)},
		{"axes now", describeAxes(d)},
		{"features", info.Features.String()},
		{"battery", describeBattery(d)},
	} {
		text += fmt.Sprintf("  %-10s%s\n", row[0], textfile.Printable(row[1]))
	}
	return text
}

func describeType(info input.Info) string {
	text := info.Type.String()
	if info.Virtual {
		text += ", virtual"
	}
	if info.Auxiliary {
		text += ", auxiliary (a touchpad or a sensor, which gets no seat)"
	}
	return text
}

func describeModel(info input.Info) string {
	if info.Vendor == 0 && info.Product == 0 {
		return unknown
	}
	return fmt.Sprintf("%04x:%04x, version %04x", info.Vendor, info.Product, info.Version)
}

func describeLayout(info input.Info) string {
	switch {
	case info.Mapped:
		return "standard pad, by a mapping line"
	case info.Standard:
		return "standard pad"
	}
	return "raw only: no mapping matches its GUID"
}

func describeCounts(info input.Info) string {
	text := fmt.Sprintf("axes %d, buttons %d, hats %d, balls %d", info.Axes, info.Buttons, info.Hats, info.Balls)
	if info.FoldedHats && info.Hats == 0 {
		text += " (any hat counts as four buttons)"
	}
	return text
}

func describeAxes(d *input.Device) string {
	var values []string
	for i := range d.Info().Axes {
		values = append(values, formatValue(d.Raw(input.JoyAxis(i)), 2))
	}
	return cmp.Or(strings.Join(values, " "), "none")
}

func describeBattery(d *input.Device) string {
	switch battery, err := d.Battery(); {
	case err != nil:
		return unknown
	case battery.Wired:
		return "wired"
	default:
		return fmt.Sprintf("%.0f%%", 100*battery.Level)
	}
}
