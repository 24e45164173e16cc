;; The two hot loops of letter art, four pixels at a time. Each gives the very bytes that its plain
;; twin in ../blit.ts or ../sample.ts does. After a change, run: node scripts/write-kernel.js
(module
  (memory (export "memory") 1)

  ;; Blends one row of tiles into a band, which lies at address 0.
  ;; A span is 20 bytes: its distance from the box's corner in pixels, then the ink of four pixels,
  ;; each twice over, in 16 bits and times 128.
  (func (export "stampRow")
    (param $colors i32) (param $picks i32) (param $offsets i32) (param $columns i32)
    (param $rowStarts i32) (param $spans i32) (param $boxHeight i32)
    (param $bandWidth i32) (param $bandHeight i32) (param $left i32) (param $top i32) (param $cellWidth f64)
    (local $column i32) (local $color i32) (local $x i32) (local $y i32) (local $stamp i32)
    (local $origin i32) (local $at i32) (local $end i32) (local $place i32) (local $room i32)
    (local $opacity v128) (local $redBlue v128) (local $greenAlpha v128)
    (local $weight v128) (local $under v128) (local $rest v128)
    (local $low v128) (local $half v128) (local $whole v128)
    (local.set $low (i16x8.splat (i32.const 255)))
    (local.set $half (i16x8.splat (i32.const 128)))
    (local.set $whole (i16x8.splat (i32.const 256)))
    (loop $tiles
      (block $skip
        (local.set $color (i32.load (i32.add (local.get $colors) (i32.shl (local.get $column) (i32.const 2)))))
        (br_if $skip (i32.eqz (i32.shr_u (local.get $color) (i32.const 24))))
        (local.set $x (i32.add (local.get $left)
          (i32.trunc_sat_f64_s (f64.mul (f64.convert_i32_s (local.get $column)) (local.get $cellWidth)))))
        (local.set $y (local.get $top))
        (if (local.get $offsets) (then
          (local.set $at (i32.add (local.get $offsets) (i32.shl (local.get $column) (i32.const 2))))
          (local.set $x (i32.add (local.get $x) (i32.load16_s (local.get $at))))
          (local.set $y (i32.add (local.get $y) (i32.load16_s offset=2 (local.get $at))))))
        (local.set $room (i32.sub (local.get $bandHeight) (local.get $y)))
        (br_if $skip (i32.le_s (local.get $room) (i32.const 0)))
        (br_if $skip (i32.le_s (i32.add (local.get $y) (local.get $boxHeight)) (i32.const 0)))

        ;; The spans of the character's rows from max(0, -y) to min(boxHeight, room).
        (local.set $stamp (i32.mul (local.get $boxHeight)
          (i32.load16_u (i32.add (local.get $picks) (i32.shl (local.get $column) (i32.const 1))))))
        (local.set $at (i32.add (local.get $spans) (i32.load (i32.add (local.get $rowStarts) (i32.shl
          (i32.sub (local.get $stamp) (select (local.get $y) (i32.const 0) (i32.lt_s (local.get $y) (i32.const 0))))
          (i32.const 2))))))
        (local.set $end (i32.add (local.get $spans) (i32.load (i32.add (local.get $rowStarts) (i32.shl
          (i32.add (local.get $stamp)
            (select (local.get $room) (local.get $boxHeight) (i32.lt_s (local.get $room) (local.get $boxHeight))))
          (i32.const 2))))))
        (br_if $skip (i32.eq (local.get $at) (local.get $end)))

        (local.set $origin (i32.add (local.get $x) (i32.mul (local.get $y) (local.get $bandWidth))))
        (local.set $opacity (i16x8.splat
          (i32.shr_u (i32.mul (i32.shr_u (local.get $color) (i32.const 24)) (i32.const 259)) (i32.const 8))))
        (local.set $redBlue (v128.and (i32x4.splat (local.get $color)) (local.get $low)))
        (local.set $greenAlpha (i16x8.shr_u (i32x4.splat (i32.or (local.get $color) (i32.const 0xff000000))) (i32.const 8)))

        ;; (under × (256 - weight) + color × weight + 128) / 256, in the even bytes and then the odd.
        (loop $each
          (local.set $place (i32.shl
            (i32.and (i32.add (local.get $origin) (i32.load (local.get $at))) (i32.const 0xffffff))
            (i32.const 2)))
          (local.set $weight (i16x8.q15mulr_sat_s (v128.load offset=4 (local.get $at)) (local.get $opacity)))
          (local.set $rest (i16x8.sub (local.get $whole) (local.get $weight)))
          (local.set $under (v128.load (local.get $place)))
          (v128.store (local.get $place) (v128.or
            (i16x8.shr_u
              (i16x8.add
                (i16x8.mul (v128.and (local.get $under) (local.get $low)) (local.get $rest))
                (i16x8.add (i16x8.mul (local.get $redBlue) (local.get $weight)) (local.get $half)))
              (i32.const 8))
            (v128.andnot
              (i16x8.add
                (i16x8.mul (i16x8.shr_u (local.get $under) (i32.const 8)) (local.get $rest))
                (i16x8.add (i16x8.mul (local.get $greenAlpha) (local.get $weight)) (local.get $half)))
              (local.get $low))))
          (br_if $each (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 20))) (local.get $end)))))
      (br_if $tiles (i32.lt_u (local.tee $column (i32.add (local.get $column) (i32.const 1))) (local.get $columns)))))

  ;; Writes the mean colour of each block in a strip of pixels, which lies at address 0.
  ;; `edges` holds each block's start and end. Returns false if some pixel is not opaque.
  (func (export "meanRow")
    (param $width i32) (param $height i32) (param $sums i32) (param $edges i32) (param $count i32) (param $means i32)
    (result i32)
    (local $stride i32) (local $x i32) (local $at i32) (local $end i32) (local $last i32) (local $area i32)
    (local $opaque i32) (local $pixels v128) (local $left v128) (local $right v128) (local $sum v128)
    (local.set $stride (i32.shl (local.get $width) (i32.const 2)))
    (local.set $end (i32.mul (local.get $stride) (local.get $height)))

    ;; Down each column, in 16 bits a channel.
    (loop $across
      (local.set $left (v128.const i64x2 0 0))
      (local.set $right (v128.const i64x2 0 0))
      (local.set $at (local.get $x))
      (loop $down
        (local.set $pixels (v128.load (local.get $at)))
        (local.set $left (i16x8.add (local.get $left) (i16x8.extend_low_i8x16_u (local.get $pixels))))
        (local.set $right (i16x8.add (local.get $right) (i16x8.extend_high_i8x16_u (local.get $pixels))))
        (br_if $down (i32.lt_u (local.tee $at (i32.add (local.get $at) (local.get $stride))) (local.get $end))))
      (local.set $at (i32.add (local.get $sums) (i32.shl (local.get $x) (i32.const 1))))
      (v128.store (local.get $at) (local.get $left))
      (v128.store offset=16 (local.get $at) (local.get $right))
      (br_if $across (i32.lt_u (local.tee $x (i32.add (local.get $x) (i32.const 16))) (local.get $stride))))

    ;; Then across each block.
    (local.set $opaque (i32.const 1))
    (local.set $last (i32.add (local.get $means) (i32.shl (local.get $count) (i32.const 2))))
    (loop $blocks
      (local.set $x (i32.load (local.get $edges)))
      (local.set $end (i32.load offset=4 (local.get $edges)))
      (local.set $area (i32.mul (i32.sub (local.get $end) (local.get $x)) (local.get $height)))
      (local.set $at (i32.add (local.get $sums) (i32.shl (local.get $x) (i32.const 3))))
      (local.set $end (i32.add (local.get $sums) (i32.shl (local.get $end) (i32.const 3))))
      (local.set $sum (v128.const i64x2 0 0))
      (loop $columns
        (local.set $sum (i32x4.add (local.get $sum) (v128.load16x4_u (local.get $at))))
        (br_if $columns (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 8))) (local.get $end))))
      (local.set $opaque (i32.and (local.get $opaque)
        (i32.eq (i32x4.extract_lane 3 (local.get $sum)) (i32.mul (local.get $area) (i32.const 255)))))
      ;; Adding 2^23 rounds to a whole number in the low byte. The nudge sends an exact half up.
      (local.set $sum (f32x4.add
        (f32x4.div
          (f32x4.add (f32x4.convert_i32x4_s (local.get $sum)) (v128.const f32x4 0.25 0.25 0.25 0.25))
          (f32x4.splat (f32.convert_i32_s (local.get $area))))
        (v128.const f32x4 0x1p23 0x1p23 0x1p23 0x1p23)))
      (v128.store32_lane 0 (local.get $means)
        (i8x16.shuffle 0 4 8 12 0 4 8 12 0 4 8 12 0 4 8 12 (local.get $sum) (local.get $sum)))
      (local.set $edges (i32.add (local.get $edges) (i32.const 8)))
      (br_if $blocks (i32.lt_u (local.tee $means (i32.add (local.get $means) (i32.const 4))) (local.get $last))))
    (local.get $opaque)))
