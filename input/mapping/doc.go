// Package mapping reads, writes and applies SDL's game controller mapping
// lines, which give a joystick's numbered axes, buttons and hats the layout of a
// standard pad.
//
// A line holds a [GUID], a name and any number of fields:
//
//	03000000341200000100000001000000,Tiny Pad,a:b0,leftx:a0,dpup:h0.1,platform:Linux,
//
// The left side of a field is an [Output]; a sign before an axis, as in +leftx,
// drives only that half. The right side is an [Input]:
//
//	b3    button 3
//	h0.4  hat 0 pointing down (1 is up, 2 right, 4 down, 8 left)
//	a2    axis 2
//	+a2   its positive half, and -a2 its negative half
//	a2~   axis 2, inverted
//
// To read a file such as the community's gamecontrollerdb.txt, use [DB.Load].
// [DB.LoadEnv] reads the lines that a player or a launcher gives through SDL's
// environment variables. [DB.Find] then picks the line for a device, and
// [Mapping.Apply] turns that device's [Raw] state into a [Pad].
//
// [Parse] and [Mapping.String] read and write a single line.
package mapping
