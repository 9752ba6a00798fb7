// The X/Open extensions. As with those in vendor.peggy, a dialect switches one on by naming it.

// For Accept. The dialect's table of devices says which names stand for a setting.
AcceptSetting
  = "ACCEPT" target:Reference "FROM" setting:SettingName &{ return setting !== "environment-name"; }
    phrases:ExceptionPhrases terminated:"END-ACCEPT"?
    { return node("accept-setting", { target, setting, ...phrases, terminated }); }
  / "ACCEPT" target:Reference "FROM" "ENVIRONMENT" name:Operand phrases:ExceptionPhrases terminated:"END-ACCEPT"?
    { return node("accept-setting", { target, setting: "environment-value", name, ...phrases, terminated }); }

// For Display.
DisplaySetting
  = "DISPLAY" value:Operand "UPON" setting:SettingName &{ return setting !== "argument-value"; }
    phrases:ExceptionPhrases terminated:"END-DISPLAY"?
    { return node("display-setting", { value, setting, ...phrases, terminated }); }

SettingName = name:Word &{ return p.device(name)?.setting !== undefined; } { return p.device(name).setting; }

// For SelectClause.
LockModeClause
  = "LOCK" "MODE"? "IS"? "EXCLUSIVE" { return { sharing: "none" }; }
  / "LOCK" "MODE"? "IS"? lockMode:$("MANUAL" / "AUTOMATIC")
    multiple:("WITH"? "LOCK" "ON" @"MULTIPLE"? ("RECORD" / "RECORDS"))? rollback:("WITH"? "ROLLBACK")?
    { return fields({ lockMode, multipleLocks: (multiple ?? rollback) && true }); }

// For KeyParts.
JoinedKeyParts = "=" @(!SelectClause @QualifiedName)+
