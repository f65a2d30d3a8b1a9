package mapping_test

import (
	"fmt"
	"log"
	"strings"

	"github.com/ohashi-go/ohashi/input/mapping"
)

func ExampleMapping_Apply() {
	m, err := mapping.Parse("03000000341200000100000001000000,Tiny Pad,a:b1,-leftx:h0.8,righttrigger:a0,")
	if err != nil {
		log.Fatal(err)
	}
	raw := mapping.Raw{Axes: []float64{0.5}, Buttons: []bool{false, true}, Hats: []uint8{8}}
	var pad mapping.Pad
	m.Apply(&raw, &pad)
	fmt.Println(pad.Value(mapping.A), pad.Value(mapping.LeftX), pad.Value(mapping.RightTrigger))
	// Output: 1 -1 0.75
}

func ExampleMapping_String() {
	m := mapping.Mapping{
		GUID: mapping.NewGUID(0x1234, 0x0001, 1),
		Name: "Pedals",
		Binds: []mapping.Bind{
			{Output: mapping.RightTrigger, Input: mapping.Input{Kind: mapping.Axis, Index: 2, Inverted: true}},
		},
	}
	fmt.Println(m)
	// Output: 03000000341200000100000001000000,Pedals,righttrigger:a2~,
}

func ExampleDB_Load() {
	const file = `# Two pads
03000000341200000100000001000000,Tiny Pad,a:b0,type:switchpro,
03000000341200000200000001000000,Broken,a:b900,
`
	var db mapping.DB
	warnings, err := db.Load("pads.txt", strings.NewReader(file))
	if err != nil {
		log.Fatal(err)
	}
	for _, warning := range warnings {
		fmt.Println(warning)
	}

	// Another version of the same model matches too.
	if m, ok := db.Find(mapping.NewGUID(0x1234, 0x0001, 7)); ok {
		kind, _ := m.Field("type")
		fmt.Println(m.Name, kind)
	}
	// Output:
	// pads.txt:3: field "a:b900": the button must be a number from 0 to 511
	// Tiny Pad switchpro
}
