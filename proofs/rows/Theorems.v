(** What is proved about rows: "The guarantee" and "The proof" of docs/rows.md. A row's value is
    that of its encoding, as a byte string. *)
From Hashfam Require Import rows.Definitions.
From Hashfam Require Import rows.Size.

(** Distinct rows have distinct encodings, even if they differ in their number of fields. *)
Theorem row_encoding_injective x y :
  Forall valid x -> Forall valid y -> encoding x = encoding y -> same_row x y.
Proof. exact (encoding_injective x y). Qed.

(** An encoding is a byte string, so each theorem about strings holds for rows. *)
Theorem row_encoding_bytes L row :
  Forall valid row -> size (encoding row) <= L -> bytes L (encoding row).
Proof. exact (encoding_bytes L row). Qed.

Section TwoRows.
  Context (n b : Z) (x y : list field) (X : row_within n b x) (Y : row_within n b y).
  Context (Ne : ~ same_row x y).

  (** Their values are independent and uniform, except with the probability that is reported. *)
  Theorem row_independent mix :
    nearly_independent string_draws
      (fun f => string_word mix f (encoding x)) (fun f => string_word mix f (encoding y))
      (epsilon (row_size n b)).
  Proof. exact (row_pair mix n b x y X Y Ne). Qed.

  (** They reach another family as one key with at most the probability that is reported. *)
  Theorem row_key_collision U : 0 < U ->
    (Pr string_draws (fun f => string_key U f (encoding x) =? string_key U f (encoding y))
     <= delta (row_size n b) U)%Q.
  Proof. exact (nearly_keys _ _ _ _ (row_independent false) U). Qed.
End TwoRows.
