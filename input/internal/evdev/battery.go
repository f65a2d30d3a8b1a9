package evdev

import (
	"os"
	"path/filepath"
	"strconv"
	"strings"
)

// Battery is the folder under /sys in which a driver describes one.
type Battery string

// findBattery returns the battery of the hardware that d is a part of, or "".
func (d *Device) findBattery() Battery {
	if d.parent() == "" {
		return ""
	}
	supplies := filepath.Join(d.parent(), "power_supply")
	entries, _ := os.ReadDir(supplies) // most have none
	for _, entry := range entries {
		if b := Battery(filepath.Join(supplies, entry.Name())); b.property("type") == "Battery" {
			return b
		}
	}
	return ""
}

// coarseLevels are for drivers that give no percentage, such as Nintendo's.
var coarseLevels = map[string]float64{"Critical": 0.05, "Low": 0.2, "Normal": 0.5, "High": 0.7, "Full": 1}

// Read returns the charge from 0 to 1, or that the device is on a cable.
func (b Battery) Read() (level float64, wired, known bool) {
	switch b.property("status") {
	case "Charging", "Full", "Not charging":
		return 1, true, true
	case "Discharging":
	default: // until its first report, a driver makes up a level
		return 0, false, false
	}
	if percent, err := strconv.Atoi(b.property("capacity")); err == nil {
		return float64(min(max(percent, 0), 100)) / 100, false, true
	}
	level, known = coarseLevels[b.property("capacity_level")]
	return level, false, known
}

// property returns "" for one that the driver does not have.
func (b Battery) property(name string) string {
	text, _ := os.ReadFile(filepath.Join(string(b), name))
	return strings.TrimSpace(string(text))
}
