seeds:
  - name: fallback_messages
    description: >-
      The catalogue of fallbacks: one row per code, with a blank `cause`. In a message, {name} stands
      for that column of the model that reports it, and {cause} for the message of the further row
      that has the same code and the reported cause. The readers' kinds of note are codes too.
      Where a message ends in a count of cases, `brief` says the same of one area, in a line, for
      `censal explain` and the summary. Its only figure is {year}.
      `acts_on` is `past` where only years between two known ones are touched, and `composite` where
      only the composite estimate is. The summary ranks these last if no current figure rests on them.
    config:
      column_types:
        fallback: varchar
        cause: varchar
        step: varchar
        severity: varchar
        message: varchar
        advice: varchar
        brief: varchar
        acts_on: varchar
