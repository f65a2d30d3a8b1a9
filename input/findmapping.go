package input

import "github.com/ohashi-go/ohashi/input/mapping"

// findMapping returns the line that gives d the standard layout in place of its
// backend's. Only the player's own line, or one for exactly this device, may
// replace a layout that the backend has.
func (d *Device) findMapping() (mapping.Mapping, bool) {
	if d.info.Axes+d.info.Buttons+d.info.Hats == 0 {
		return mapping.Mapping{}, false // nothing for a line to read
	}
	if d.setup.Mapping != "" {
		line, err := mapping.Parse(d.setup.Mapping)
		return line.ByPlace(), err == nil
	}
	if d.feed.info.Standard {
		return d.feed.hub.mappings.FindExact(d.info.GUID)
	}
	return d.feed.hub.mappings.Find(d.info.GUID)
}
