package script

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/ohashi-go/ohashi/input"
	"github.com/ohashi-go/ohashi/input/mapping"
)

// property is one thing that a connect line can say of a device.
type property struct {
	key   string
	flag  bool // it takes no value
	parse func(info *input.Info, value string) error
	print func(info *input.Info) (value string, set bool)
}

var properties = []property{
	count("axes", func(i *input.Info) *int { return &i.Axes }),
	count("buttons", func(i *input.Info) *int { return &i.Buttons }),
	count("hats", func(i *input.Info) *int { return &i.Hats }),
	count("balls", func(i *input.Info) *int { return &i.Balls }),
	flag("folded", func(i *input.Info) *bool { return &i.FoldedHats }),
	flag("auxiliary", func(i *input.Info) *bool { return &i.Auxiliary }),
	{key: "id", parse: parseID, print: func(i *input.Info) (string, bool) {
		return fmt.Sprintf("%04x:%04x", i.Vendor, i.Product), i.Vendor != 0 || i.Product != 0
	}},
	{key: "version", parse: parseVersion, print: func(i *input.Info) (string, bool) {
		return fmt.Sprintf("%04x", i.Version), i.Version != 0
	}},
	{key: "guid", parse: parseGUID, print: func(i *input.Info) (string, bool) {
		return i.GUID.String(), i.GUID != mapping.GUID{}
	}},
	choice("type", input.TypeThrottle, func(i *input.Info) *input.Type { return &i.Type }),
	choice("family", input.FamilyNintendo, func(i *input.Info) *input.Family { return &i.Family }),
	{key: "features", parse: parseFeatures, print: func(i *input.Info) (string, bool) {
		return i.Features.String(), i.Features != 0
	}},
	{key: "serial", parse: parseSerial, print: func(i *input.Info) (string, bool) { return i.Serial, i.Serial != "" }},
	{key: "name", parse: parseName, print: func(i *input.Info) (string, bool) { return i.Name, true }},
}

// parseInfo reads what follows the name in a connect line.
func parseInfo(name, kind string, words []word) (input.Info, error) {
	info := input.Info{Name: name, Virtual: true}
	given := map[string]bool{}
	for _, w := range words {
		if err := parseProperty(&info, w, given); err != nil {
			return info, fmt.Errorf("%.60q: %w", w.text, err)
		}
	}
	counted := given["axes"] || given["buttons"] || given["hats"] || given["balls"]
	switch strings.ToLower(kind) {
	case "pad":
		info.Standard = true
		info.Auxiliary = info.Auxiliary || info.Axes > 0 && given["buttons"] && info.Buttons == 0
	case "joystick":
		if !counted {
			info.Axes, info.Buttons, info.Hats, info.Balls = 16, 128, 4, 2
		}
	case "keyboard":
		info.Class = input.Keyboard
	default:
		return info, unknown("kind of device", kind, []string{"pad", "joystick", "keyboard"})
	}
	return info, nil
}

func parseProperty(info *input.Info, w word, given map[string]bool) error {
	key, value, paired := w.pair()
	at := slices.IndexFunc(properties, func(p property) bool { return strings.EqualFold(p.key, key) })
	if at < 0 {
		var keys []string
		for _, p := range properties {
			keys = append(keys, p.key)
		}
		return unknown("property", key, keys)
	}
	p := properties[at]
	switch {
	case given[p.key]:
		return fmt.Errorf("%s is given twice", p.key)
	case p.flag && paired:
		return fmt.Errorf("%s takes no value", p.key)
	case !p.flag && !paired:
		return fmt.Errorf("want %s=VALUE", p.key)
	}
	given[p.key] = true
	return p.parse(info, value)
}

// count leaves its limit to [input.NewFeed], which names it.
func count(key string, field func(*input.Info) *int) property {
	return property{
		key: key,
		parse: func(info *input.Info, value string) (err error) {
			if *field(info), err = strconv.Atoi(value); err != nil {
				return errors.New("want a whole number, within the limit for a device")
			}
			return nil
		},
		print: func(info *input.Info) (string, bool) { return strconv.Itoa(*field(info)), *field(info) != 0 },
	}
}

func flag(key string, field func(*input.Info) *bool) property {
	return property{
		key: key, flag: true,
		parse: func(info *input.Info, _ string) error {
			*field(info) = true
			return nil
		},
		print: func(info *input.Info) (string, bool) { return "", *field(info) },
	}
}

// choice is a property with one of the values from 0 to last, by name.
func choice[T interface {
	~uint8
	fmt.Stringer
}](key string, last T, field func(*input.Info) *T) property {
	return property{
		key: key,
		parse: func(info *input.Info, value string) error {
			var names []string
			for v := range last + 1 {
				names = append(names, v.String())
			}
			at, err := pick(key, value, names)
			*field(info) = T(at)
			return err
		},
		print: func(info *input.Info) (string, bool) { return (*field(info)).String(), *field(info) != 0 },
	}
}

// pick finds a name, however its words are joined.
func pick(what, text string, names []string) (int, error) {
	squeeze := strings.NewReplacer(" ", "", "-", "", "_", "").Replace
	for i, name := range names {
		if strings.EqualFold(squeeze(name), squeeze(text)) {
			return i, nil
		}
	}
	return 0, unknown(what, text, names)
}

func parseFeatures(info *input.Info, value string) error {
	var names []string
	for f := input.FeatureRumble; f <= input.FeatureMotion; f <<= 1 {
		names = append(names, f.String())
	}
	for name := range strings.SplitSeq(value, ",") {
		bit, err := pick("feature", name, names)
		if err != nil {
			return err
		}
		info.Features |= 1 << bit
	}
	return nil
}

func parseID(info *input.Info, value string) error {
	first, second, _ := strings.Cut(value, ":")
	vendor, vendorErr := strconv.ParseUint(first, 16, 16)
	product, productErr := strconv.ParseUint(second, 16, 16)
	if vendorErr != nil || productErr != nil {
		return errors.New("want vendor:product in hexadecimal, as in 046d:c24f")
	}
	info.Vendor, info.Product = uint16(vendor), uint16(product)
	return nil
}

func parseVersion(info *input.Info, value string) error {
	version, err := strconv.ParseUint(value, 16, 16)
	if err != nil {
		return errors.New("want up to four hexadecimal digits, as in 0111")
	}
	info.Version = uint16(version)
	return nil
}

func parseGUID(info *input.Info, value string) (err error) {
	info.GUID, err = mapping.ParseGUID(value)
	return err
}

func parseSerial(info *input.Info, value string) error {
	info.Serial = value
	return nil
}

func parseName(info *input.Info, value string) error {
	info.Name = value
	return nil
}
