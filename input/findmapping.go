package input

import "github.com/ohashi-go/ohashi/input/mapping"

func (d *Device) findMapping() (mapping.Mapping, bool) {
	if d.info.Axes+d.info.Buttons+d.info.Hats == 0 {
		return mapping.Mapping{}, false // nothing for a line to read
	}
	if d.setup.Mapping != "" {
		line, err := mapping.Parse(d.setup.Mapping)
		return line, err == nil
	}
	return d.feed.hub.mappings.Find(d.info.GUID)
}
