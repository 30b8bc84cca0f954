(** The fingerprint: "The definition" of docs/fingerprints.md, with the names used there. *)
From Hashfam Require Export string.Definitions.

(** * Coefficients: (k, half 0, half 1), where a half is (a, c, (q, r)) *)

Notation half_draws := (double_words ** several 34 words ** (several 64 words ** below (2 ^ 126))).
Notation fingerprint_draws := (several 256 words ** half_draws ** half_draws).

(** * Long strings *)

(** A complex number is its real and its imaginary part. *)
Definition G (y z : Z) : Z * Z := (lo (lo y + lo z), lo (hi y + hi z)).

(** One part of a complex product. *)
Definition product_part (real : bool) '(a, b) '(c, d) : Z :=
  if real then a * c - b * d else a * d + b * c.

(** s[i], for a block of n stripes that has the word [y j w t] in stripe j, row w and track t. *)
Definition complex_sums (k : list Z) (y : Z -> Z -> Z -> Z) (n i : Z) : Z :=
  let t := i mod 8 in
  let Y j w := G (y j w t) k.[4 * j + w] in
  let g real j := product_part real (Y j 0) (Y j 1) + product_part real (Y j 2) (Y j 3) in
  if i <? 16 then sum_below n (g (i <? 8)) mod 2 ^ 64
  else if i <? 32 then sum_below n (fun j => (n - j) * g (i <? 24) j) mod 2 ^ 64
  else parity n (fun j => y j (i / 8 - 4) t).

(** The words of block b, and its number of stripes. The padding is the zeros that W reads. *)
Definition wide_block (s : list Z) (b : Z) := stripe_words s (fun j => 256 * (64 * b + j)).
Definition wide_stripes (L b : Z) : Z := Z.min 64 (ceil_div L 256 - 64 * b).

Definition wide_long (k q : list Z) (r : Z) (s : list Z) : Z :=
  let L := size s in
  let u b := complex_sums k (wide_block s b) (wide_stripes L b) in
  chain q r 32 u (ceil_div (ceil_div L 256) 64) + L.

(** * From a string to its value *)

Definition class (L : Z) : Z := if L <=? 16 then L else if L <=? 1024 then 17 + L mod 16 else 33.

(** From x to d. *)
Definition narrow (a x : Z) : Z := (x / 2 ^ 64 + top (a * (x mod 2 ^ 64))) mod 2 ^ 64.

(** u for e = 0, and v for e = 1. *)
Definition half (e : Z) (k : list Z) '(a, c, (q, r)) (s : list Z) : Z :=
  let L := size s in
  let own_key := if e =? 0 then firstn 128 k else skipn 128 k in
  let d := if L <=? 16 then W s (8 * e)
           else if L <=? 1024 then narrow a (medium own_key s)
           else narrow a (wide_long k q r s) in
  (d + c.[class L]) mod 2 ^ 64.

Definition F (u : Z) : Z :=
  let product := u * 0xbf58476d1ce4e5b9 in Z.lxor (product mod 2 ^ 64) (product / 2 ^ 64).
Definition round '(u, v) : Z * Z := (Z.lxor v (F u), u).
Definition mixed (uv : Z * Z) : Z := let (u, v) := Nat.iter 5 round uv in u + 2 ^ 64 * v.

Definition fingerprint '(k, half0, half1) (s : list Z) : Z :=
  mixed (half 0 k half0 s, half 1 k half1 s).

(** What hf_fingerprint_bound reports for strings of up to L bytes. *)
Definition fingerprint_bound (L : Z) : Q :=
  (if L <=? 16 then 1 else if L <=? 1024 then 16 else 2 ^ 14 + 49)%Z / (2 ^ 128)%Z.
