// The dialog in which the user picks one of a contact's numbers.
#pragma once
#include <cpbkcontactitem.h>

class CPbkAddressSelect : public CBase
{
public:
    class TBaseParams
    {
    public:
        IMPORT_C const TPbkContactItemField* SelectedField() const;

    private:
        TInt iPrivate[7];
    };

private:
    TInt iPrivate[5];
};

class CPbkPhoneNumberSelect : public CPbkAddressSelect
{
public:
    class TParams : public TBaseParams
    {
    public:
        IMPORT_C TParams(const CPbkContactItem& aContact);

    private:
        TInt iSpare1;
    };

    IMPORT_C CPbkPhoneNumberSelect();
    // It asks only if there are several numbers.
    IMPORT_C TBool ExecuteLD(TParams& aParams);
    __SDK_NOT_DERIVABLE;

private:
    TInt iPrivate[2];
};
