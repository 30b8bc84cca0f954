(** The string hash: "The construction" of docs/string.md, with the names used there. *)
From Hashfam Require Export Guarantees.

(** * Notation *)

Notation "v .[ i ]" := (nth (Z.to_nat i) v 0) (at level 2, format "v .[ i ]").
Infix "**" := list_prod (at level 40, left associativity).

(** The sum, and the xor, of f 0 ... f (n - 1). *)
Definition sum_below (n : Z) (f : Z -> Z) : Z := fold_right Z.add 0 (map f (below n)).
Definition parity (n : Z) (f : Z -> Z) : Z := fold_right Z.lxor 0 (map f (below n)).

(** s is a string of at most L bytes. *)
Definition bytes (L : Z) (s : list Z) : Prop := size s <= L /\ Forall (fun b => 0 <= b < 256) s.

(** The little-endian word at byte j. A byte past the end counts as 0. *)
Definition W (s : list Z) (j : Z) : Z :=
  fold_right (fun byte higher => byte + 256 * higher) 0 (firstn 8 (skipn (Z.to_nat j) s)).

(** * Coefficients: ((a0, a1, b, c), (k, q, r)) *)

Notation words := (below (2 ^ 64)).
Notation double_words := (below (2 ^ 128)).

Notation finish_draws := (double_words ** double_words ** double_words ** several 34 words).
Notation compress_draws := (several 128 words ** several 32 words ** below (2 ^ 126)).
Notation string_draws := (finish_draws ** compress_draws).

(** * Compression *)

Definition NH (z : list Z) (y : Z -> Z) (n : Z) : Z :=
  let factor i := (y i + z.[i]) mod 2 ^ 64 in
  sum_below n (fun j => factor (2 * j) * factor (2 * j + 1)) mod 2 ^ 128.

Definition short (s : list Z) : Z := W s 0 + 2 ^ 64 * W s 8.

Definition medium (k s : list Z) : Z :=
  let L := size s in
  (NH k (fun j => W s (8 * j)) (ceil_div L 16 - 1) + W s (L - 16) + 2 ^ 64 * W s (L - 8))
  mod 2 ^ 128.

(** The halves of a word, and the f of docs/string.md. *)
Definition lo (y : Z) : Z := Z.land y (Z.ones 32).
Definition hi (y : Z) : Z := Z.shiftr y 32.
Definition half_product (y z : Z) : Z := lo (lo y + lo z) * lo (hi y + hi z).

(** u[i], for a block of n stripes that has the word [y j e t] in stripe j, row e and track t. *)
Definition sums (k : list Z) (y : Z -> Z -> Z -> Z) (n i : Z) : Z :=
  let t := i mod 8 in
  let g j := half_product (y j 0 t) k.[2 * j] + half_product (y j 1 t) k.[2 * j + 1] in
  if i <? 8 then sum_below n g mod 2 ^ 64
  else if i <? 16 then sum_below n (fun j => (n - j) * g j) mod 2 ^ 64
  else if i <? 24 then parity n (fun j => y j 0 t)
  else parity n (fun j => y j 1 t).

(** The words of a block whose stripe j starts at byte [start j]. *)
Definition stripe_words (s : list Z) (start : Z -> Z) : Z -> Z -> Z -> Z :=
  let stripes := map (fun j => skipn (Z.to_nat (start j)) s) (below 64) in
  fun j e t => W (nth (Z.to_nat j) stripes []) (64 * e + 8 * t).

(** The words of block b of a string of L bytes, and its number of stripes. *)
Definition block (s : list Z) (L b : Z) :=
  stripe_words s (fun j => Z.min (128 * (64 * b + j)) (L - 128)).
Definition stripes (L b : Z) : Z := Z.min 64 (ceil_div L 128 - 64 * b).

(** The h of B blocks, where block b has the 2n sums [u b]. *)
Definition chain (q : list Z) (r n : Z) (u : Z -> Z -> Z) (B : Z) : Z :=
  fold_left (fun h b => ((h + NH q (u b) n mod 2 ^ 126) * r) mod (2 ^ 127 - 1)) (below B) 0.

Definition long (k q : list Z) (r : Z) (s : list Z) : Z :=
  let L := size s in
  chain q r 16 (fun b => sums k (block s L b) (stripes L b)) (ceil_div (ceil_div L 128) 64) + L.

(** The number x, and the class i. *)
Definition compress '(k, q, r) (s : list Z) : Z * Z :=
  let L := size s in
  if L <=? 16 then (short s, L)
  else if L <=? 1024 then (medium k s, 17 + L mod 16)
  else (long k q r s, 33).

(** * From x to the value *)

Definition top (x : Z) : Z := (x mod 2 ^ 128) / 2 ^ 64.

Definition finish '(a0, a1, b, c) '(x, i) : Z :=
  top (a0 * (x mod 2 ^ 64) + a1 * (x / 2 ^ 64) + b + 2 ^ 64 * c.[i]).

Definition digest f (s : list Z) : Z := finish (fst f) (compress (snd f) s).

Definition mixer (d : Z) : Z :=
  let d := (Z.lxor d (Z.shiftr d 30) * 0xbf58476d1ce4e5b9) mod 2 ^ 64 in
  let d := (Z.lxor d (Z.shiftr d 27) * 0x94d049bb133111eb) mod 2 ^ 64 in
  Z.lxor d (Z.shiftr d 31).

(** The value with the default range, and with the range m. *)
Definition string_word (mix : bool) f (s : list Z) : Z :=
  if mix then mixer (digest f s) else digest f s.
Definition string_hash (mix : bool) (m : Z) f (s : list Z) : Z := scale (string_word mix f s) m.

(** An integer key hashes as its 8 little-endian bytes. *)
Definition key_bytes (x : Z) : list Z := map (fun j => (x / 256 ^ j) mod 256) (below 8).
Definition string_family (mix : bool) (m : Z) := {|
  draws := string_draws;
  universe x := 0 <= x < 2 ^ 64;
  range := m;
  hash f x := string_hash mix m f (key_bytes x)
|}.

(** The integer key that another family, with a universe of U keys, gets for a string. *)
Definition string_key (U : Z) f (s : list Z) : Z := scale (digest f s) U.

(** * What hf_family_bytes_bound reports for strings of up to L bytes *)

Definition epsilon (L : Z) : Q :=
  (if L <=? 16 then 0 else if L <=? 1024 then 2 else 37) / (2 ^ 64)%Z.
Definition delta (L U : Z) : Q := epsilon L + ceil_div (2 ^ 64) U / (2 ^ 64)%Z.

(** Two strings are compressed to the same x and i. *)
Definition merged kqr (s t : list Z) : bool :=
  (fst (compress kqr s) =? fst (compress kqr t)) && (snd (compress kqr s) =? snd (compress kqr t)).

(** X and Y are independent uniform words, except with probability e: no event is more likely for
    them, by more than e, than it is for such words. *)
Definition nearly_independent {A} (choice : list A) (X Y : A -> Z) (e : Q) : Prop :=
  forall event : Z -> Z -> bool,
    (Pr choice (fun f => event (X f) (Y f))
     <= Pr (words ** words) (fun '(u, v) => event u v) + e)%Q.

(** Some number stands twice in the list. *)
Fixpoint repeats (l : list Z) : bool :=
  match l with [] => false | x :: rest => existsb (Z.eqb x) rest || repeats rest end.
