// Package stream gives every entity and purpose a random stream of its own, so that no draw
// depends on which other draws were made.
package stream

import (
	"crypto/sha256"
	"encoding/binary"
	"math/rand/v2"
)

// New returns the stream of a seed for one purpose, one named entity and any further indices.
func New(seed uint64, purpose, name string, indices ...int) *rand.Rand {
	key := binary.LittleEndian.AppendUint64(make([]byte, 0, 96), seed)
	key = append(append(key, purpose...), 0)
	key = append(append(key, name...), 0)
	for _, i := range indices {
		key = binary.LittleEndian.AppendUint64(key, uint64(i))
	}
	sum := sha256.Sum256(key)
	return rand.New(rand.NewPCG(binary.LittleEndian.Uint64(sum[:]), binary.LittleEndian.Uint64(sum[8:])))
}
