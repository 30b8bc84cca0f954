(** What is proved about fingerprints: "The guarantee" and "The proof" of docs/fingerprints.md. *)
From Hashfam Require Import fingerprint.Definitions.
From Hashfam Require Import fingerprint.Collisions.

(** * The guarantee *)

(** Two distinct strings of at most L bytes collide with at most the reported probability. *)
Theorem fingerprint_collision L s t : L < 2 ^ 64 -> bytes L s -> bytes L t -> s <> t ->
  (Pr fingerprint_draws (fun f => fingerprint f s =? fingerprint f t) <= fingerprint_bound L)%Q.
Proof. exact (collision_bound s t L). Qed.

(** Short strings of one length never collide. *)
Theorem fingerprint_short f s t : bytes 16 s -> bytes 16 t -> size s = size t -> s <> t ->
  fingerprint f s <> fingerprint f t.
Proof. exact (fun S T E Ne => short_apart s t 16 f S T E Ne (proj1 S)). Qed.

(** * The steps that the string hash does not have. Lemmas B and E are cases of the guarantee. *)

Theorem fingerprint_lemma_A x x' : 0 <= x < 2 ^ 128 -> 0 <= x' < 2 ^ 128 -> x <> x' ->
  (Pr double_words (fun a => narrow a x =? narrow a x') <= 2 / (2 ^ 64)%Z)%Q.
Proof. exact (narrow_collision x x'). Qed.

Theorem fingerprint_lemma_C y0 y1 y0' y1' re im :
  0 <= y0 < 2 ^ 64 -> 0 <= y1 < 2 ^ 64 -> 0 <= y0' < 2 ^ 64 -> 0 <= y1' < 2 ^ 64 ->
  (y0, y1) <> (y0', y1') ->
  let D real z0 z1 :=
    (product_part real (G y0 z0) (G y1 z1) - product_part real (G y0' z0) (G y1' z1)) mod 2 ^ 64 in
  (Pr (words ** words) (fun '(z0, z1) => (D true z0 z1 =? re) && (D false z0 z1 =? im))%Z
   <= 4 * (1 / (2 ^ 64)%Z))%Q.
Proof. exact (one_complex_product y0 y1 y0' y1' re im). Qed.

Theorem fingerprint_lemma_D y y' n t : n <= 64 -> 0 <= t < 8 ->
  (forall j w t, 0 <= y j w t < 2 ^ 64) -> (forall j w t, 0 <= y' j w t < 2 ^ 64) ->
  forall j w, 0 <= j < n -> 0 <= w < 4 -> y j w t <> y' j w t ->
  (Pr (several 256 words)
      (fun k => forallb (fun i => complex_sums k y n i =? complex_sums k y' n i) (below 64))
   <= (2 ^ 14)%Z / (2 ^ 128)%Z)%Q.
Proof. exact (block_collision y y' n t). Qed.
